package org.fracstudy.report.render.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fracstudy.InputException;

/** Reads PNG and JPEG files, and takes out of them all but the picture: names, places, dates, thumbnails and profiles. */
public final class Bitmaps {
    public static final int MOST_PIXELS = 25_000_000;

    private static final Set<String> PNG_PICTURE = Set.of("IHDR", "PLTE", "tRNS", "pHYs", "IDAT", "IEND");
    private static final int PNG_SIGNATURE = 8;
    private static final int START_OF_SCAN = 0xDA;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int JFIF = 0xE0;
    private static final int EXIF = 0xE1;
    /** Says how the colours are coded. */
    private static final int ADOBE = 0xEE;

    private static final int ORIENTATION = 0x112;
    /** For Exif's orientations 1 to 8, where the x axis and the y axis of the stored rows point when it is shown. */
    private static final int[][] TURNS = {
        {1, 0, 0, 1},
        {-1, 0, 0, 1},
        {-1, 0, 0, -1},
        {1, 0, 0, -1},
        {0, 1, 1, 0},
        {0, 1, -1, 0},
        {0, -1, -1, 0},
        {0, -1, 1, 0}
    };

    private Bitmaps() {}

    public static boolean isJpeg(byte[] file) {
        return file.length > 2 && file[0] == (byte) 0xFF && file[1] == (byte) 0xD8;
    }

    /** The picture alone, and upright, since the note on how a camera was held goes with the rest. */
    public static byte[] cleaned(byte[] file) throws IOException {
        size(file);
        var orientation = new int[] {1};
        byte[] bare = isJpeg(file) ? jpeg(file, exif -> orientation[0] = orientation(exif)) : png(file);
        BufferedImage shown = onWhite(bare, orientation[0]);
        return orientation[0] == 1 ? bare : write(shown, "jpeg");
    }

    /** A JPEG within a PDF, which is never turned. */
    public static byte[] bareJpeg(byte[] file) {
        return jpeg(file, exif -> {});
    }

    private static byte[] png(byte[] file) {
        var out = new ByteArrayOutputStream();
        out.write(file, 0, PNG_SIGNATURE);
        String type = "";
        for (int at = PNG_SIGNATURE; !type.equals("IEND"); ) {
            int length = 12 + Math.max(0, ByteBuffer.wrap(file).getInt(at));
            type = new String(file, at + 4, 4, StandardCharsets.US_ASCII);
            out.write(file, at, PNG_PICTURE.contains(type) ? length : 0);
            at += length;
        }
        return out.toByteArray();
    }

    private static byte[] jpeg(byte[] file, Consumer<ByteBuffer> exif) {
        var out = new ByteArrayOutputStream();
        out.write(file, 0, 2);
        int at = 2;
        for (int marker = file[at + 1] & 0xFF; marker != END_OF_IMAGE; marker = file[at + 1] & 0xFF) {
            int end = marker == 0xFF ? at + 1 : at + 2 + ByteBuffer.wrap(file).getChar(at + 2);
            // A scan runs to the next marker that is neither an escaped byte nor a restart.
            while (marker == START_OF_SCAN
                    && (file[end] != -1 || file[end + 1] == 0 || (file[end + 1] & 0xF8) == 0xD0)) {
                end++;
            }
            if (marker == EXIF && new String(file, at + 4, 4, StandardCharsets.US_ASCII).equals("Exif")) {
                exif.accept(ByteBuffer.wrap(file, at + 10, end - at - 10).slice());
            }
            if (marker == JFIF && at == 2 && end >= 20) {
                // Its resolution, without the thumbnail that may follow.
                out.write(new byte[] {-1, (byte) JFIF, 0, 16}, 0, 4);
                out.write(file, at + 4, 12);
                out.write(new byte[2], 0, 2);
            } else if (marker < JFIF || marker == ADOBE) {
                out.write(file, at, end - at);
            }
            at = end;
        }
        out.write(file, at, 2);
        return out.toByteArray();
    }

    private static int orientation(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int first = tiff.getInt(4);
        for (int i = 0; i < tiff.getChar(first); i++) {
            int value = tiff.getChar(first + 10 + 12 * i);
            if (tiff.getChar(first + 2 + 12 * i) == ORIENTATION && value >= 1 && value <= TURNS.length) {
                return value;
            }
        }
        return 1;
    }

    /** The width and the height in pixels. */
    public static int[] size(byte[] file) throws IOException {
        ImageReader reader = reader(file);
        try {
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new InputException("has over 25 million pixels. Save it with fewer");
            }
            return new int[] {reader.getWidth(0), reader.getHeight(0)};
        } finally {
            reader.dispose();
        }
    }

    /** Without transparency, which PDF/A-1 forbids. */
    public static BufferedImage onWhite(byte[] file, int orientation) throws IOException {
        ImageReader reader = reader(file);
        BufferedImage stored = reader.read(0);
        reader.dispose();
        int[] turn = TURNS[orientation - 1];
        int width = turn[0] * stored.getWidth() + turn[2] * stored.getHeight();
        int height = turn[1] * stored.getWidth() + turn[3] * stored.getHeight();
        var shown = new BufferedImage(Math.abs(width), Math.abs(height), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = shown.createGraphics();
        canvas.transform(
                new AffineTransform(turn[0], turn[1], turn[2], turn[3], Math.max(0, -width), Math.max(0, -height)));
        canvas.drawImage(stored, 0, 0, Color.WHITE, null);
        canvas.dispose();
        return shown;
    }

    /** In memory, where ImageIO's shorter calls would use a temporary file. */
    private static ImageReader reader(byte[] file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(isJpeg(file) ? "jpeg" : "png")
                .next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)), true, true);
        return reader;
    }

    public static byte[] write(BufferedImage image, String format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam quality = writer.getDefaultWriteParam();
        if (format.equals("jpeg")) {
            quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            quality.setCompressionQuality(0.95f);
        }
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), quality);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
