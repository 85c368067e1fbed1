// Gecode on the benchmark's puzzles, on one thread, with the same branching as `propagate`.
// It prints one line of JSON for each puzzle.
//
//   gecode sudoku    FILE  pairwise|bounds|global  input-order|first-fail|dom-wdeg  LIMIT
//   gecode queens    N     pairwise|bounds|global  input-order|first-fail|dom-wdeg  LIMIT
//   gecode chromatic FILE  SECONDS
//
// LIMIT is the number of solutions to stop at, and 0 means all.
#include <gecode/int.hh>
#include <gecode/search.hh>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <memory>
#include <set>
#include <sstream>
#include <string>
#include <vector>

using namespace Gecode;
using Clock = std::chrono::steady_clock;
using Graph = std::vector<std::set<int>>;

struct Model : Space {
  IntVarArray x;
  Model(int count, int low, int high) : x(*this, count, low, high) {}
  Model(Model& other) : Space(other) { x.update(*this, other.x); }
  Space* copy() override { return new Model(*this); }
};

static double millisecondsSince(Clock::time_point start) {
  return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

// Value propagation removes exactly what a clique of != does, and is Gecode's fast way to do it.
static IntPropLevel strength(const std::string& name) {
  return name == "global" ? IPL_DOM : name == "bounds" ? IPL_BND : IPL_VAL;
}

static IntVarBranch order(const std::string& name) {
  return name == "first-fail" ? INT_VAR_SIZE_MIN()
         : name == "dom-wdeg" ? INT_VAR_AFC_SIZE_MAX()
                              : INT_VAR_NONE();
}

static void search(Model& model, long limit, Clock::time_point start) {
  DFS<Model> engine(&model);
  long solutions = 0;
  std::string first;
  while (limit == 0 || solutions < limit) {
    std::unique_ptr<Model> found(engine.next());
    if (!found) break;
    if (solutions++ > 0) continue;
    for (int i = 0; i < found->x.size(); i++) first += (i ? "," : "") + std::to_string(found->x[i].val());
  }
  auto stats = engine.statistics();
  std::printf("{\"solutions\":%ld,\"nodes\":%lu,\"failures\":%lu,\"ms\":%.4f,\"solution\":[%s]}\n",
              solutions, stats.node, stats.fail, millisecondsSince(start), first.c_str());
}

static void sudoku(const std::string& cells, IntPropLevel level, IntVarBranch by, long limit) {
  auto start = Clock::now();
  Model model(81, 1, 9);
  for (int i = 0; i < 81; i++)
    if (cells[i] >= '1' && cells[i] <= '9') rel(model, model.x[i], IRT_EQ, cells[i] - '0');
  for (int unit = 0; unit < 9; unit++) {
    IntVarArgs row, column, box;
    for (int k = 0; k < 9; k++) {
      row << model.x[unit * 9 + k];
      column << model.x[k * 9 + unit];
      box << model.x[(unit / 3 * 3 + k / 3) * 9 + unit % 3 * 3 + k % 3];
    }
    for (auto& scope : {row, column, box}) distinct(model, scope, level);
  }
  branch(model, model.x, by, INT_VAL_MIN());
  search(model, limit, start);
}

static void queens(int n, IntPropLevel level, IntVarBranch by, long limit) {
  auto start = Clock::now();
  Model model(n, 1, n);
  distinct(model, model.x, level);
  distinct(model, IntArgs::create(n, 0, 1), model.x, level);
  distinct(model, IntArgs::create(n, 0, -1), model.x, level);
  branch(model, model.x, by, INT_VAL_MIN());
  search(model, limit, start);
}

static Graph readDimacs(const char* path) {
  Graph graph;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    std::istringstream words(line);
    std::string tag, format;
    int u, v;
    words >> tag;
    if (tag == "p" && words >> format >> u) graph.resize(u);
    if (tag == "e" && words >> u >> v && u != v) {
      graph[u - 1].insert(v - 1);
      graph[v - 1].insert(u - 1);
    }
  }
  return graph;
}

static std::vector<int> greedyClique(const Graph& graph) {
  std::vector<int> best;
  for (int seed = 0; seed < int(graph.size()); seed++) {
    std::vector<int> clique{seed}, rest(graph[seed].begin(), graph[seed].end());
    std::stable_sort(rest.begin(), rest.end(),
                     [&](int a, int b) { return graph[a].size() > graph[b].size(); });
    for (int v : rest)
      if (std::all_of(clique.begin(), clique.end(), [&](int u) { return graph[v].count(u); }))
        clique.push_back(v);
    if (clique.size() > best.size()) best = clique;
  }
  return best;
}

// What a careful Gecode user would write: fix a clique, then ask for one colour fewer each round.
static void chromatic(const char* path, double seconds) {
  Graph graph = readDimacs(path);
  auto start = Clock::now();
  auto clique = greedyClique(graph);
  int n = graph.size(), upper = n + 1, lower = clique.size();
  Search::TimeStop stop(seconds * 1000);
  Search::Options options;
  options.stop = &stop;
  while (lower < upper) {
    Model model(n, 1, upper - 1);
    for (int u = 0; u < n; u++)
      for (int v : graph[u])
        if (u < v) rel(model, model.x[u], IRT_NQ, model.x[v]);
    for (int i = 0; i < int(clique.size()); i++) rel(model, model.x[clique[i]], IRT_EQ, i + 1);
    branch(model, model.x, INT_VAR_AFC_SIZE_MAX(), INT_VAL_MIN());
    DFS<Model> engine(&model, options);
    std::unique_ptr<Model> found(engine.next());
    if (!found) {
      if (!engine.stopped()) lower = upper;
      break;
    }
    upper = 0;
    for (int v = 0; v < n; v++) upper = std::max(upper, found->x[v].val());
  }
  std::printf("{\"lower\":%d,\"upper\":%d,\"ms\":%.1f}\n", lower, upper, millisecondsSince(start));
}

int main(int argc, char** argv) {
  std::string kind = argc > 1 ? argv[1] : "";
  if (kind == "chromatic" && argc == 4) {
    chromatic(argv[2], std::stod(argv[3]));
  } else if (kind == "queens" && argc == 6) {
    queens(std::stoi(argv[2]), strength(argv[3]), order(argv[4]), std::stol(argv[5]));
  } else if (kind == "sudoku" && argc == 6) {
    std::ifstream file(argv[2]);
    for (std::string line; std::getline(file, line);)
      if (line.size() >= 81) sudoku(line, strength(argv[3]), order(argv[4]), std::stol(argv[5]));
  } else {
    std::fputs("usage: see the top of gecode.cc\n", stderr);
    return 2;
  }
}
