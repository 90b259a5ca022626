// Draws the review plots of a result on one page.
//
//   root -l -b -q 'review.C("run.root", "review.pdf")'

#include <TCanvas.h>
#include <TFile.h>
#include <TH1.h>
#include <TROOT.h>
#include <TStyle.h>

#include <stdexcept>
#include <string>
#include <vector>

void review(const char *result = "run.root", const char *picture = "review.pdf") {
  TFile *file = TFile::Open(result);
  if (!file || !file->Get<TH1>("G")) throw std::runtime_error(std::string(result) + " is not a result of tamce run");

  gStyle->SetPadTickX(1);
  gStyle->SetPadTickY(1);
  gStyle->SetPadLeftMargin(0.14);
  gStyle->SetPadRightMargin(0.12);
  gStyle->SetPalette(kViridis);
  gStyle->SetOptStat("emr");
  gStyle->SetStatX(0.87);
  gStyle->SetStatY(0.89);

  // The last three exist only if the job had a truth.
  std::vector<TH1 *> histograms;
  for (const char *name : {"G", "Q", "G_vs_Q", "peak", "live", "bias", "bias_vs_Q", "G_vs_truth"})
    if (TH1 *histogram = file->Get<TH1>(name)) histograms.push_back(histogram);

  const int rows = (histograms.size() + 2) / 3;
  TCanvas *canvas = new TCanvas("review", result, 1500, 420 * rows);
  canvas->Divide(3, rows);
  int pad = 0;
  for (TH1 *histogram : histograms) {
    canvas->cd(++pad);
    if (histogram->GetDimension() == 2) {
      histogram->SetStats(false);
      histogram->Draw("colz");
      continue;
    }
    // This axis is long enough for any detector, so only its filled part is shown.
    if (histogram->GetName() == std::string("peak") && histogram->Integral() > 0)
      histogram->GetXaxis()->SetRange(histogram->FindFirstBinAbove(), histogram->FindLastBinAbove());
    if (!histogram->InheritsFrom("TProfile")) histogram->SetMaximum(1.4 * histogram->GetMaximum());
    histogram->Draw(histogram->InheritsFrom("TProfile") ? "e1" : "hist e");
  }
  canvas->SaveAs(picture);
}
