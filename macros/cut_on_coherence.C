// Attaches a result to the tree that it was made from, and draws one of that tree's own quantities
// for all events and for those that pass a cut on G and Q.
//
//   root -l -b -q 'cut_on_coherence.C("data.root", "events", "run.root", "energy", 0.8, 0.3)'
//
// The result must cover the whole tree: its rows are matched to the entries by position.

#include <TCanvas.h>
#include <TDirectory.h>
#include <TFile.h>
#include <TH1.h>
#include <TLegend.h>
#include <TTree.h>

#include <iostream>
#include <stdexcept>

void cut_on_coherence(const char *input, const char *treeName, const char *result, const char *quantity,
                      double minimumG = 0.8, double minimumQ = 0.3, const char *picture = "cut.pdf") {
  TFile *inputFile = TFile::Open(input);
  TFile *resultFile = TFile::Open(result);
  TTree *tree = inputFile ? inputFile->Get<TTree>(treeName) : nullptr;
  TTree *scores = resultFile ? resultFile->Get<TTree>("events") : nullptr;
  if (!tree || !scores) throw std::runtime_error("the tree or the result is not there");
  if (scores->GetEntries() != tree->GetEntries())
    throw std::runtime_error("the result does not have a row for each entry; run tamce without --entries");

  // The alias is needed if the input's tree is also called "events".
  tree->AddFriend(scores, "tamce");
  const TString cut = Form("tamce.status == 0 && tamce.G >= %.17g && tamce.Q >= %.17g", minimumG, minimumQ);

  TCanvas *canvas = new TCanvas("cut", "", 800, 600);
  canvas->SetTicks();
  tree->Draw(Form("%s >> all", quantity));
  TH1 *all = gDirectory->Get<TH1>("all");
  if (!all) throw std::runtime_error("the tree has no such quantity");
  TH1 *passed = static_cast<TH1 *>(all->Clone("passed"));
  passed->Reset();
  passed->SetLineColor(kOrange + 7);
  passed->SetLineStyle(kDashed);
  tree->Draw(Form("%s >>+ passed", quantity), cut, "same");
  all->SetTitle(Form(";%s;Events", quantity));
  all->SetStats(false);
  all->SetMaximum(1.25 * all->GetMaximum());

  TLegend *legend = new TLegend(0.55, 0.76, 0.87, 0.87);
  legend->AddEntry(all, "All events", "l");
  legend->AddEntry(passed, Form("G #geq %g and Q #geq %g", minimumG, minimumQ), "l");
  legend->Draw();
  canvas->SaveAs(picture);
  std::cout << tree->GetEntries(cut) << " of " << tree->GetEntries() << " events pass" << std::endl;
}
