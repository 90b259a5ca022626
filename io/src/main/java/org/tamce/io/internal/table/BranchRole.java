package org.tamce.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;

/**
 * What a branch's name suggests that it holds. Names say which integer is the channel and which is
 * the event. Whether an array holds waveforms they decide only where its values cannot.
 */
enum BranchRole {
  SAMPLES(
      ".*(wave|wvf|wfm|trace|sample|volt).*|f?(.*_)?(f?adc|wf|pulse|signal|raw)s?(_?data)?_?\\d*"
          + "|f?(.*_)?(w|c|ch|chn|chan|channel|pmt|sipm)_?\\d+|ch(annel)?_?[a-h]"),
  /** One number for each particle, hit or station. */
  PROPERTY(
      "(f|m_|.*_)?(p[xyzte]|e|eta|phi|theta|mass|energy|charge|pdg.*|status.*|flags?|bits|ids?"
          + "|idx|index|indices)_?\\d*|.*(weight|matrix|coordinates|sumw2|seconds).*"),
  MASK(".*(mask|valid|observed)s?\\d*"),
  TRUTH(".*(truth|true|noise_?free|latent).*"),
  TIME_AXIS("(f|t|ns)\\d*|t_?[pnum]?s|.*times?(_?(axis|stamp|[pnum]?s|bins))?_?\\d*"),
  SAMPLE_NUMBER("[fi]?_?(sample|tick|bin|cell)_?(id|no|nr|num|number|index)?"),
  CHANNEL("(f|.*_)?(ch|chn|chan|channel|pmt|id|.*chan(nel)?)s?_?(id|no|nr|num|number|index)?s?"),
  STATION("(f|.*_)?(station|du|det|detector|antenna|tank|dom)s?_?(id|no|nr|num|number|index)?s?"),
  BOARD("(f|.*_)?(board|brd|module|card|slot|digiti[sz]er)s?_?(id|no|nr|num|number|index)?s?"),
  EVENT("[fi]?_?(ev|evt|event|trigger)_?(id|no|nr|num|number|index|counter)?"),
  TIME("f?_?(t|t0|ts|time|time_?(stamp|tag))(_?[pnum]?s)?"),
  CHANNEL_COUNT("f?(n|num)_?(ch|chan|channel)s?"),
  SAMPLE_COUNT("f?((n|num)_?(s|samp|sample)s?|record_?length)");

  private static final Pattern CONTENT =
      Pattern.compile("\\.(second|values|f[XYZT]|fArray|TArray[CSIFD])$");

  private final Pattern pattern;

  BranchRole(String regex) {
    pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** Returns whether the last part of a column's name suggests this role. */
  boolean fits(ColumnNames names, Column column) {
    String name = names.fullName(column);
    // Such members say nothing, but the object that they are part of may.
    if (this == SAMPLES || this == PROPERTY) {
      name = CONTENT.matcher(name).replaceFirst("");
    }
    return pattern.matcher(name.substring(name.lastIndexOf('.') + 1)).matches();
  }

  /** Returns the columns with some number of levels whose names suggest this role. */
  List<Column> columns(ColumnNames names, int depth) {
    return names.columns().stream().filter(c -> c.depth() == depth && fits(names, c)).toList();
  }

  /** Returns the first scalar whose name suggests this role. */
  Optional<Column> scalar(ColumnNames names) {
    return columns(names, 0).stream()
        .filter(column -> this != CHANNEL || !BOARD.fits(names, column))
        .filter(column -> this != CHANNEL || !EVENT.fits(names, column))
        // The branch of a split collection holds its size, whatever it is called.
        .filter(column -> this != EVENT || names.membersOf(column.path()).isEmpty())
        .findFirst();
  }
}
