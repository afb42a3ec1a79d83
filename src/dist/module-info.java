/** The jar with everything inside, as a module for the runtime that {@code make dist} builds. */
open module org.fracstudy {
    requires java.desktop;
    requires java.logging;
    // Freemarker formats dates by its types.
    requires java.sql;
    // The encodings of East Asia and of old Macs.
    requires jdk.charsets;
    requires jdk.unsupported;

    // POI logs through Log4j, which finds its parts as services.
    uses org.apache.logging.log4j.spi.Provider;
    uses org.apache.logging.log4j.util.PropertySource;

    provides org.apache.logging.log4j.spi.Provider with
            org.apache.logging.log4j.tojul.JULProvider;
}
