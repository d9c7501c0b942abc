/** Naiten as the LP solver of programs that model in ojAlgo. Needs {@code org.ojalgo:ojalgo} on the class path. */
package dev.naiten.ojalgo;
