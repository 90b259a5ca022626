package org.tamce.io.internal.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.internal.remote.XrootdFuzzer.bytes;
import static org.tamce.io.internal.remote.XrootdFuzzer.frame;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tamce.common.bytes.UrlPath;

class XrootdRepliesTest {
  private static XrootdReplies replies(Object... frames) {
    return new XrootdReplies(new ByteArrayInputStream(bytes(frames)));
  }

  @Test
  void partsOfMixedStreamsAndLateAnswersAreJoined() throws IOException {
    XrootdReplies replies =
        replies(
            frame(1, 4000, "ab"),
            frame(2, 4006, 30),
            frame(0, 4001, 5002, "a message"),
            frame(3, 4000, "lost"),
            frame(0, 4001, 5008, 0, frame(2, 0, "late")),
            frame(3, 4003, 3007, "disk"),
            frame(1, 0, "cd"));
    assertThat(replies.next())
        .matches(reply -> reply.stream() == 2 && reply.text(0).equals("late"));
    assertThat(replies.next())
        .matches(reply -> reply.stream() == 3 && reply.text(4).equals("disk"));
    assertThat(replies.next())
        .matches(reply -> reply.stream() == 1 && reply.text(0).equals("abcd"));
  }

  @Test
  void waitIsAPauseAndAHugeFrameIsRefused() throws IOException {
    UrlPath url = UrlPath.parse("root://127.0.0.1//file");
    XrootdReply wait = replies(frame(1, 4005, 7)).next();
    assertThat(XrootdFile.failure(wait, url, false, new Credentials(Map.of())))
        .isInstanceOfSatisfying(
            BusyException.class, busy -> assertThat(busy.pause()).isEqualTo(Duration.ofSeconds(7)));
    assertThatThrownBy(replies(0, Integer.MAX_VALUE)::next).isInstanceOf(ProtocolException.class);
  }

  @Test
  void corruptAnswersGiveOnlyErrors() {
    Random random = new Random(1);
    for (byte[] seed : XrootdFuzzer.seeds()) {
      for (int i = 0; i < 500; i++) {
        byte[] bytes = seed.clone();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        assertThatCode(() -> XrootdFuzzer.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
      }
    }
  }
}
