// Adds what the Groovy example needs of JAS3 and JAIDA to the test host. The ntuple is the real one.

import hep.aida.IAnalysisFactory
import org.tamce.jas3.acceptance.StoredObjects

def application = this.class.classLoader.parseClass(
    'package org.freehep.application; class Application { static application }')
application.application = [extensionLoader: pluginLoader, lookup: host.lookup]

StoredObjects.Table.metaClass.project = { histogram, value, filter ->
    def names = delegate.columns
    def rows = delegate.cells.collect { [names, it*.toDouble()].transpose().collectEntries() }
    histogram.values.addAll(rows.findAll(filter).collect(value))
}

def formula = { String text ->
    def script = new GroovyShell().parse(text)
    return { row -> script.binding = new Binding(row); script.run() }
}
def histogram = { name, title, bins, from, to ->
    def values = []
    new Expando(values: values, allEntries: { -> values.size() })
}
def page = new Expando(region: { new Expando(plot: { plotted.addAll(it.values) }) }, show: { -> })
def factory = new Expando(
    createTreeFactory: { -> new Expando(create: { -> }) },
    createTupleFactory: { new Expando(createEvaluator: formula, createFilter: formula) },
    createHistogramFactory: { new Expando(createHistogram1D: histogram) },
    createPlotterFactory: { -> new Expando(create: { page }) })
IAnalysisFactory.metaClass.static.create = { -> factory }
