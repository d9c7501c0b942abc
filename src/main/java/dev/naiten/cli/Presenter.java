package dev.naiten.cli;

import dev.naiten.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Puts results in the form that was asked for: JSON, a summary, or one line for each of several files. */
final class Presenter {
    private final OutputFlags flags;
    private final boolean several;

    Presenter(OutputFlags flags, int files) {
        this.flags = flags;
        this.several = files > 1;
    }

    Result present(Answer answer) {
        Headline headline = answer.headline();
        List<String> remarks = new ArrayList<>();
        for (String error : answer.errors()) {
            remarks.add("naiten: " + error);
        }
        String output;
        if (flags.json) {
            output = ResultJson.of(answer);
        } else if (several && !flags.listsVectors()) {
            output = headline.line();
            for (String note :
                    flags.quiet ? List.<String>of() : answer.solution().notes()) {
                remarks.add("note: " + answer.file() + ": " + note);
            }
        } else {
            output = Summary.of(answer) + (several ? "\n" : "");
        }
        ExitCode code = answer.errors().isEmpty() ? ExitCode.of(headline.status()) : ExitCode.FAILURE;
        return new Result(headline, output, remarks, code, false);
    }

    Result presentFailure(Input input, Failure failure) {
        Headline headline = Headline.of(input.name(), failure);
        ExitCode code = ExitCode.of(failure.status());
        if (flags.json) {
            return new Result(headline, ResultJson.ofUnsolved(headline), List.of(), code, false);
        }
        // After Ctrl-C, the closing count speaks for all the files that were not reached.
        boolean counted = several && failure.status() == Status.CANCELLED;
        return new Result(headline, "", counted ? List.of() : List.of("naiten: " + headline.line()), code, false);
    }

    Result presentResumed(String json) throws IOException {
        Headline headline = ResultJson.headline(json);
        return new Result(
                headline, flags.json ? json : headline.line(), List.of(), ExitCode.of(headline.status()), true);
    }
}
