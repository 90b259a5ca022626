package org.tamce.io.input;

/** The decompression that other threads can take off a reader. */
public interface Prefetch {
  /** There is none. */
  Prefetch NONE =
      new Prefetch() {
        @Override
        public void setDepth(int blocks) {}

        @Override
        public boolean help() {
          return false;
        }
      };

  /** Lets each column read some blocks ahead; none until this is called. */
  void setDepth(int blocks);

  /** Decompresses one block, and returns false if none was waiting. Any thread may call this. */
  boolean help();
}
