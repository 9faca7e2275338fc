package io.byteback.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The Maven coordinates of the artifacts that belong to this version of the plugins. */
public final class Release {

    public static final String GROUP = "io.byteback";
    public static final String BBLIB = "bblib";
    public static final String NATIVE = "byteback-native";
    public static final String VERSION = readVersion();

    private Release() {}

    private static String readVersion() {
        try (InputStream stream = Release.class.getResourceAsStream("release.properties")) {
            Properties properties = new Properties();
            properties.load(stream);
            return properties.getProperty("version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
