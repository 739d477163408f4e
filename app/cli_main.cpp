#include "cli/program.h"

int main(int argc, char** argv)
{
    return pegelwerk::cli::runProgram(argc, argv);
}
