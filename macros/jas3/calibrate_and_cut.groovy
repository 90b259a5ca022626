// Calibrates on some events, scores the others, and cuts on the ntuple.
// In JAS3, open it, right-click, Run Script.

import hep.aida.IAnalysisFactory
import hep.aida.ITree
import java.nio.file.Files
import org.freehep.application.Application

// An import would not find the class if Groovy is on JAS3's own class path.
def jas3 = Application.application
def tamce = jas3.extensionLoader.loadClass('org.tamce.jas3.Tamce')

def folder = Files.createTempDirectory('tamce').toFile()
def result
try {
    // Replace these simulated events with a file of your own.
    def events = new File(folder, 'simulated.root').path
    tamce.command(
        'simulate', '--events', '1000', '--noise', '0.1', '--inject', 'correlated:0.4', '-o', events)

    def delays = new File(folder, 'delays.json').path
    tamce.command(
        'calibrate', events, '--mask', 'mask', '--entries', '0:500', '--max-lag', '24', '-o', delays)

    // calibrate writes its file even if it finds only noise, so check the quality first.
    def found = new File(delays).text
    def list = { name -> (found =~ /"$name": \[([^\]]*)\]/)[0][1].split(',')*.trim() }
    if (!list('quality').every { it in ['"reference"', '"good"'] }) {
        throw new IllegalStateException('The delays cannot be trusted; see the warnings above')
    }
    println 'delays: ' + list('delays').collect { it.toDouble().round(2) }.join(', ')

    result = tamce.analyse(
        events, '--mask', 'mask', '--truth', 'truth', '--entries', '500:', '--delays', delays)
} finally {
    folder.deleteDir()
}
tamce.plot(result)

def factory = IAnalysisFactory.create()
def ntuple = jas3.lookup.lookup(ITree).find(result + '/events')
def mine = factory.createTreeFactory().create()
def tuples = factory.createTupleFactory(mine)
def supported = factory.createHistogramFactory(mine)
    .createHistogram1D('G_supported', 'G where Q > 0.5', 50, 0, 1)
ntuple.project(supported, tuples.createEvaluator('G'), tuples.createFilter('Q > 0.5'))
println "${result}: ${supported.allEntries()} of ${ntuple.rows()} events have Q > 0.5"

def page = factory.createPlotterFactory().create('Well supported')
page.region(0).plot(supported)
page.show()
