/* Offers the C baseline to RDataFrame, for complete events of 8 by 320. */
#include "running_sums.c"

enum { CHANNELS = 8, LENGTH = 320 };

double coherence(const short *samples) {
  static double rows[CHANNELS][6][LENGTH], squares[LENGTH];
  Channel channels[CHANNELS];
  for (int i = 0; i < CHANNELS; i++) {
    double(*row)[LENGTH] = rows[i];
    channels[i] = (Channel){row[0], row[1], row[2], row[3], row[4], row[5]};
    for (int n = 0; n < LENGTH; n++) {
      channels[i].z[n] = samples[i * LENGTH + n];
      channels[i].m[n] = 1;
    }
  }
  return peak_g(channels, CHANNELS, LENGTH, squares);
}
