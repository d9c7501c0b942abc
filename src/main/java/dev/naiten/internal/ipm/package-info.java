/** Internal: the interior-point methods, one a file, and the form of the problem that they share. */
package dev.naiten.internal.ipm;
