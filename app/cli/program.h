#pragma once

namespace pegelwerk::cli {

/// All of pegelwerk-cli. Returns the exit status: 0 done, 2 bad input or usage, 1 anything else.
int runProgram(int argc, char** argv);

} // namespace pegelwerk::cli
