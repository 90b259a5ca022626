package hep.aida;

import java.io.IOException;

/** Reads files into trees. */
public interface ITreeFactory {
  ITree create(String file, String type, boolean readOnly, boolean createNew, String options)
      throws IOException;
}
