/**
 * The parsers and writers behind {@code dev.naiten.io}.
 *
 * <p>Input passes through {@code Unpacker} (compression, UTF-16) and {@code LineReader} (line ends, code pages,
 * limits), so that every parser sees lines of UTF-8 bytes. The model parsers fill a {@code Draft}.
 */
package dev.naiten.internal.format;
