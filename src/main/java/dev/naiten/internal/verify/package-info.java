/** Internal: residuals and certificates on the user's own model. It shares no code with the solver. */
package dev.naiten.internal.verify;
