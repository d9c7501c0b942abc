/** Internal: the choice of device and factorisation for a Newton system. */
package dev.naiten.internal.device;
