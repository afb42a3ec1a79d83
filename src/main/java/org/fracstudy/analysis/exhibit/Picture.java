package org.fracstudy.analysis.exhibit;

import java.util.List;

/**
 * A figure that the author drew.
 *
 * @param file PNG, JPEG or PDF
 * @param share its width as a share of the text's, or 0 for its own width
 */
public record Picture(String id, Text caption, List<Text> notes, byte[] file, double share) implements Exhibit {}
