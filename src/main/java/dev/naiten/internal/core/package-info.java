/** Internal: the plain data and services that every stage of a solve shares. */
package dev.naiten.internal.core;
