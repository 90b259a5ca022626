package org.tamce.io.internal.remote;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.Unwrapping;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.internal.remote.HttpRequests.HttpAnswer;

/** A file that is read by HTTP's range requests, or else from a copy of it. */
final class HttpFile implements RangeClient {
  /** Servers limit the length of a header, and some the number of ranges. */
  private static final int MOST_RANGES = 64;

  private static final int LONGEST_PART_HEADER = 1 << 13;
  private static final Pattern CONTENT_RANGE =
      Pattern.compile("(?i)bytes[ =](\\d{1,18})-(\\d{1,18})/(\\d{1,18})");

  private final HttpRequests requests;
  private volatile int mostRanges = MOST_RANGES;
  private volatile @Nullable WholeCopy copy;

  private record WholeCopy(ByteSource bytes, FileVersion version) {}

  HttpFile(UrlPath url, Network network) {
    requests = new HttpRequests(url, network);
  }

  @Override
  public int mostRanges() {
    return mostRanges;
  }

  @Override
  public Optional<String> caveat() {
    return Optional.ofNullable(copy)
        .map(
            whole ->
                "its server does not answer range requests, so all its "
                    + whole.bytes().size()
                    + " bytes were copied into the temporary folder");
  }

  @Override
  public void read(List<ByteRange> ranges, RangeReceiver receiver) throws IOException {
    if (copy == null) {
      try {
        request(ranges, receiver);
      } catch (IOException e) {
        requests.forgetRedirects();
        if (ranges.size() > 1 && e instanceof DataException) {
          // Some servers refuse a list of ranges outright. A true refusal comes again.
          mostRanges = 1;
          request(ranges.subList(0, 1), receiver);
        } else {
          throw e;
        }
      }
    }
    WholeCopy whole = copy;
    if (whole != null) {
      receiver.version(whole.version());
      for (ByteRange range : ranges) {
        byte[] bytes = whole.bytes().readUpTo(range.position(), (int) range.length()).array();
        receiver.accept(
            new ByteRange(range.position(), bytes.length), ByteSource.of(bytes).stream());
      }
    }
  }

  private void request(List<ByteRange> ranges, RangeReceiver receiver) throws IOException {
    HttpAnswer answer =
        requests.get(
            ranges.stream()
                .map(range -> range.position() + "-" + (range.end() - 1))
                .collect(Collectors.joining(",", "bytes=", "")));
    try {
      if (answer.status() == HttpURLConnection.HTTP_PARTIAL) {
        readPartial(answer, ranges, receiver);
      } else if (ranges.size() > 1) {
        throw new DataException("its server takes one range at a time");
      } else if (answer.status() == HttpRequests.UNSATISFIABLE) {
        // The file is empty, or has been cut since it was first seen.
        answer.discard();
        receiver.version(version(answer, 0));
      } else {
        readWhole(answer, ranges.get(0), receiver);
      }
    } catch (IOException | RuntimeException e) {
      answer.connection().disconnect();
      throw e;
    }
  }

  private void readPartial(HttpAnswer answer, List<ByteRange> ranges, RangeReceiver receiver)
      throws IOException {
    InputStream in = new BufferedInputStream(answer.connection().getInputStream());
    if (answer.header("Content-Type").toLowerCase(Locale.ROOT).startsWith("multipart/byteranges")) {
      for (String header = partHeader(in); header != null; header = partHeader(in)) {
        readPart(answer, header, in, receiver);
      }
    } else if (readPart(answer, answer.header("Content-Range"), in, receiver).end()
        < ranges.get(ranges.size() - 1).position()) {
      mostRanges = 1;
    }
    in.close();
  }

  private static ByteRange readPart(
      HttpAnswer answer, String header, InputStream in, RangeReceiver receiver) throws IOException {
    Matcher stated = CONTENT_RANGE.matcher(header);
    if (!stated.find()) {
      throw new DataException("its server does not say which bytes it sends, and of how many");
    }
    long first = Long.parseLong(stated.group(1));
    long size = Long.parseLong(stated.group(3));
    long end = Math.min(size, Long.parseLong(stated.group(2)) + 1);
    ByteRange range = new ByteRange(first, Math.max(0, end - first));
    receiver.version(version(answer, size));
    receiver.accept(range, in);
    return range;
  }

  /** Returns the boundary and the headers before a part, or null after the last. */
  private static @Nullable String partHeader(InputStream in) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\r' && (next != '\n' || !text.isEmpty())) {
        text.append((char) next);
      }
      if (text.length() > LONGEST_PART_HEADER) {
        throw new DataException("its server's list of ranges is malformed");
      }
      if (text.indexOf("\n\n", Math.max(0, text.length() - 2)) >= 0) {
        return text.toString().matches("--[^\n]*--\n\n") ? null : text.toString();
      }
    }
    return null;
  }

  private void readWhole(HttpAnswer answer, ByteRange wanted, RangeReceiver receiver)
      throws IOException {
    long stated = answer.connection().getContentLengthLong();
    try (InputStream in = answer.connection().getInputStream()) {
      if (stated >= 0) {
        receiver.version(version(answer, stated));
      }
      if (stated >= 0 && stated <= wanted.length()) {
        receiver.accept(new ByteRange(0, stated), in);
        return;
      }
      synchronized (this) {
        if (copy == null) {
          ByteSource bytes = Unwrapping.spool(out -> download(in, stated, out));
          copy = new WholeCopy(bytes, version(answer, bytes.size()));
        }
      }
    } catch (DownloadFailure e) {
      throw e.failure();
    }
  }

  /** Carries a failure of the network past the code that reports one of the disk. */
  private static final class DownloadFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    DownloadFailure(IOException cause) {
      super(cause);
    }

    IOException failure() {
      return requireNonNull(getCause());
    }
  }

  private static void download(InputStream in, long stated, OutputStream out) throws IOException {
    byte[] chunk = new byte[1 << 16];
    long total = 0;
    for (int count = 0; count >= 0; ) {
      out.write(chunk, 0, count);
      total += count;
      try {
        count = in.read(chunk);
      } catch (IOException e) {
        throw new DownloadFailure(e);
      }
    }
    if (total < stated) {
      throw new DownloadFailure(new EOFException());
    }
  }

  private static FileVersion version(HttpAnswer answer, long size) {
    return new FileVersion(
        size,
        answer.url().server(),
        answer.header("ETag").replaceFirst("^W/", ""),
        answer.header("Last-Modified"));
  }
}
