package io.byteback.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-x86_64, byteback",
        "Linux, aarch64, linux-aarch64, byteback",
        "Mac OS X, x86_64, macos-x86_64, byteback",
        "Mac OS X, aarch64, macos-aarch64, byteback",
        "Windows 11, amd64, windows-x86_64, byteback.exe",
        "Windows 11, aarch64, , byteback.exe",
        "FreeBSD, amd64, , byteback",
    })
    void namesItsArtifactAndBinary(String system, String processor, String classifier, String binary) {
        Platform platform = new Platform(system, processor);

        assertEquals(classifier, platform.classifier().orElse(null));
        assertEquals(binary, platform.binaryName());
    }
}
