package dev.naiten.benchmarks.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelSourceTest {
    @ParameterizedTest
    @EnumSource(Family.class)
    void everyFamilyCanBeNamed(Family family) throws IOException {
        String argument = family.name().toLowerCase(Locale.ROOT) + ":100:7";

        ModelSource source = ModelSource.expand(List.of(argument)).get(0);

        assertThat(source.load().costs()).isEqualTo(family.generate(100, 7).costs());
    }
}
