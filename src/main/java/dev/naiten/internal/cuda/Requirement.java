package dev.naiten.internal.cuda;

/**
 * Something that must be installed before a GPU can be used.
 *
 * @param detail what was found, or what is wrong
 * @param remedy what to do about it; empty if the requirement is met
 */
public record Requirement(String name, String detail, String remedy) {
    static Requirement met(String name, String detail) {
        return new Requirement(name, detail, "");
    }

    public boolean isMet() {
        return remedy.isEmpty();
    }
}
