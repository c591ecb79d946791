#include "harness.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <utility>

#include <lastbit.h>

namespace bench {
namespace {

constexpr double round_seconds = 5e-4; // short enough to fall between interruptions
constexpr int least_rounds = 3;
constexpr char columns[] = "%-56s %10s  %-28s %10s %8s %6s %s\n";

double now() { return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count(); }

double seconds_per_pass(const Pass &pass, long repeats) {
    const double start = now();
    for (long i = 0; i < repeats; ++i) pass();
    return (now() - start) / static_cast<double>(repeats);
}

// About three significant digits, without an exponent.
std::string figure(double value) {
    char text[64];
    std::snprintf(text, sizeof text, "%.*f", value < 10 ? 2 : value < 100 ? 1 : 0, value);
    return text;
}

} // namespace

void fail(const std::string &complaint) {
    std::fprintf(stderr, "%s\n", complaint.c_str());
    std::exit(1);
}

std::uint64_t Rng::next() {
    std::uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

double Rng::uniform(double low, double high) {
    return static_cast<double>(low + (static_cast<long double>(high) - low) * (next() * 0x1p-64L));
}

int Rng::integer(int low, int high) { return low + static_cast<int>(next() % static_cast<unsigned>(high - low + 1)); }

double Rng::with_exponent(int low, int high) {
    const double significand = uniform(1, 2);
    const double magnitude = std::ldexp(significand, integer(low, high));
    return next() & 1 ? magnitude : -magnitude;
}

Suite::Suite(std::string suite_title, int argc, char **argv)
    : title(std::move(suite_title)), filters(argv + 1, argv + argc) {
    const char *setting = std::getenv("LASTBIT_BENCH_SECONDS");
    seconds = setting ? std::atof(setting) : 0.1;
    std::printf("\n");
    const std::string heading = title + " (" + lastbit_cpu_path() + ")";
    std::printf(columns, heading.c_str(), "ours, ns", "peer", "peer, ns", "ratio", "goal", "");
}

bool Suite::wants(const std::string &name) const {
    const auto selects = [&](const std::string &filter) { return name.find(filter) != std::string::npos; };
    return filters.empty() || std::any_of(filters.begin(), filters.end(), selects);
}

std::vector<double> Suite::time(double operations, const std::vector<Pass> &passes) const {
    std::vector<long> repeats;
    for (const Pass &pass : passes) {
        // The first call may pay for page faults and symbol look-up, which only matters to a short pass.
        double once = seconds_per_pass(pass, 1);
        if (once < 10 * round_seconds) once = std::min(once, seconds_per_pass(pass, 1));
        repeats.push_back(std::max(1L, std::lround(round_seconds / std::max(once, 1e-8))));
    }
    std::vector<double> best(passes.size(), HUGE_VAL);
    const double end = now() + seconds;
    for (int round = 0; round < least_rounds || now() < end; ++round)
        for (std::size_t side = 0; side < passes.size(); ++side)
            best[side] = std::min(best[side], seconds_per_pass(passes[side], repeats[side]) * 1e9 / operations);
    return best;
}

std::vector<double> Suite::row(const std::string &name, double operations, const Pass &ours,
                               const std::vector<Peer> &peers) {
    return compare(name, operations, ours, peers, false);
}

std::vector<double> Suite::row_against_fastest(const std::string &name, double operations, const Pass &ours,
                                               const std::vector<Peer> &peers) {
    return compare(name, operations, ours, peers, true);
}

std::vector<double> Suite::compare(const std::string &name, double operations, const Pass &ours,
                                   const std::vector<Peer> &peers, bool fastest_only) {
    if (!wants(name)) return {};
    std::vector<Pass> passes;
    for (const Peer &peer : peers) passes.push_back(peer.pass);
    passes.push_back(ours);
    std::vector<double> times = time(operations, passes);
    const double our_time = times.back();
    times.pop_back();

    std::vector<double> ratios;
    const auto fastest = std::min_element(times.begin(), times.end());
    for (std::size_t i = 0; i < peers.size(); ++i) {
        if (fastest_only && &times[i] != &*fastest) continue;
        ratios.push_back(times[i] / our_time);
        print(name, figure(our_time), peers[i].name, figure(times[i]), ratios.back(), peers[i].goal);
    }
    return ratios;
}

void Suite::ratio(const std::string &name, const std::string &peer, double ratio, double goal) {
    if (wants(name)) print(name, "", peer, "", ratio, goal);
}

void Suite::note(const std::string &name, const std::string &text) {
    if (!wants(name)) return;
    std::printf("%-56s %s\n", name.c_str(), text.c_str());
    record(name + '\t' + text);
}

void Suite::print(const std::string &name, const std::string &ours, const std::string &peer, const std::string &theirs,
                  double ratio, double goal) {
    char goal_text[32] = "";
    if (goal != no_goal) std::snprintf(goal_text, sizeof goal_text, "%.3g", goal);
    std::printf(columns, name.c_str(), ours.c_str(), peer.c_str(), theirs.c_str(), figure(ratio).c_str(), goal_text,
                ratio < goal ? "below goal" : "");
    std::fflush(stdout);
    record(name + '\t' + ours + '\t' + peer + '\t' + theirs + '\t' + figure(ratio));
}

void Suite::record(const std::string &fields) const {
    const char *file = std::getenv("LASTBIT_BENCH_RECORD"), *processor = std::getenv("LASTBIT_BENCH_PROCESSOR");
    if (!file) return;
    if (!processor || !*processor) processor = "an unnamed processor";
    std::ofstream out(file, std::ios::app);
    out << title << '\t' << processor << '\t' << lastbit_cpu_path() << '\t' << fields << std::endl;
    if (!out) fail(std::string("cannot write to ") + file);
}

} // namespace bench
