package org.freehep.record.source;

/** A source with a name. The real one has defaults for the members that are not declared here. */
public abstract class AbstractRecordSource implements RecordSource {
  private final String name;

  public AbstractRecordSource(String name) {
    this.name = name;
  }

  @Override
  public String getName() {
    return name;
  }
}
