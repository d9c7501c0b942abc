package dev.naiten.benchmarks;

import dev.naiten.benchmarks.models.ModelSource;
import dev.naiten.io.ModelFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Writes a generated model to a file.")
final class GenerateCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "MODEL", description = "FAMILY:ROWS, such as flow:5000; :SEED may follow.")
    String model;

    @Parameters(index = "1", paramLabel = "FILE", description = "Its name gives the format, as in flow.mps.gz.")
    Path file;

    @Override
    public Integer call() throws IOException {
        var source = new ModelSource(model);
        if (source.file().isPresent()) {
            throw new IllegalArgumentException(model + " is not " + ModelSource.GENERATED_FORM);
        }
        ModelFiles.write(source.load(), file);
        return CommandLine.ExitCode.OK;
    }
}
