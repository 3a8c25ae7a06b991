package org.plumbline.report.page;

/** A published file that the report links to, and embeds when it is small. */
public record Download(String path, String mediaType, String content) {}
