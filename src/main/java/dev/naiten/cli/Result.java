package dev.naiten.cli;

import java.util.List;

/**
 * A file's result, ready to be shown. It holds no model, so results that wait for their turn take little memory.
 *
 * @param output the text for standard output, which may be empty
 * @param remarks the lines for standard error
 * @param resumed whether it comes from the journal
 */
record Result(Headline headline, String output, List<String> remarks, ExitCode exitCode, boolean resumed) {}
