/** The command line. It calls only the library's public face, and only {@link dev.naiten.cli.Main} is public. */
package dev.naiten.cli;
