package dev.naiten.benchmarks.peers;

/** One solver's answer on one model, and whether it was right within the time limit. */
public record Entry(String model, Answer answer, boolean right) {
    /** Returns the seconds with a shift that hides the noise in short times; infinite unless the answer is right. */
    public double shiftedSeconds(double shift) {
        return right ? answer.seconds() + shift : Double.POSITIVE_INFINITY;
    }
}
