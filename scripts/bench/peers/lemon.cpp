// Times LEMON on a DIMACS file with whole capacities. Prints the result and the median milliseconds.
// Usage: lemon flow|cut FILE RUNS. "flow" is Preflow. "cut" is NagamochiIbaraki, with each arc as an undirected edge.
#include <lemon/dimacs.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Digraph = lemon::SmartDigraph;
using Graph = lemon::SmartGraph;
using ArcCapacities = Digraph::ArcMap<long long>;
using EdgeCapacities = Graph::EdgeMap<long long>;

template <typename Job>
void report(int runs, Job job) {
  std::vector<double> times;
  long long value = 0;
  for (int run = 0; run < runs; run++) {
    const auto start = std::chrono::steady_clock::now();
    value = job();
    times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  std::cout << value << ' ' << times[times.size() / 2] << '\n';
}

int main(int, char** argv) {
  Digraph digraph;
  ArcCapacities capacities(digraph);
  Digraph::Node source, sink;
  std::ifstream file(argv[2]);
  lemon::readDimacsMax(file, digraph, capacities, source, sink);
  const int runs = std::stoi(argv[3]);

  if (std::string(argv[1]) == "flow") {
    report(runs, [&] {
      lemon::Preflow<Digraph, ArcCapacities> preflow(digraph, capacities, source, sink);
      preflow.run();
      return preflow.flowValue();
    });
    return 0;
  }

  Graph graph;
  EdgeCapacities weights(graph);
  for (int node = 0; node < digraph.nodeNum(); node++) graph.addNode();
  const auto same = [&](Digraph::Node node) { return graph.nodeFromId(digraph.id(node)); };
  for (int id = 0; id < digraph.arcNum(); id++) {
    const auto arc = digraph.arcFromId(id);
    const auto edge = graph.addEdge(same(digraph.source(arc)), same(digraph.target(arc)));
    weights[edge] = capacities[arc];
  }
  report(runs, [&] {
    lemon::NagamochiIbaraki<Graph, EdgeCapacities> search(graph, weights);
    search.run();
    return search.minCutValue();
  });
}
