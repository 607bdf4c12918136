#include "core/base/error.h"
#include "core/io/json.h"
#include "tests/fuzz/json_mutator.h"
#include "tests/fuzz/parsers.h"

#include <cstdint>

namespace {

std::string fuzzedParser;

} // namespace

/// What libFuzzer calls: `admm-fuzz --parser=table [libFuzzer's options] FOLDER_OR_FILE...`
extern "C" {

/// Weak, because only libFuzzer has it.
[[gnu::weak]] std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

int LLVMFuzzerInitialize(const int* argc, char*** argv) {
    constexpr std::string_view option = "--parser=";
    for (const std::string& argument : std::vector<std::string>(*argv, *argv + *argc))
        if (argument.starts_with(option))
            fuzzedParser = argument.substr(option.size());
    return 0;
}

int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    admm::fuzz::outcomeOf(fuzzedParser, {data, size});
    return 0;
}

std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed) {
    if ((fuzzedParser != "scenario" && fuzzedParser != "lesson") || seed % 3 == 0)
        return LLVMFuzzerMutate(data, size, room);
    admm::fuzz::JsonMutator mutator(seed, [](std::string text) {
        const std::size_t length = text.size();
        text.resize(length + 32);
        text.resize(LLVMFuzzerMutate(text.data(), length, text.size()));
        return text;
    });
    try {
        return admm::io::jsonText(mutator.mutated(admm::io::parseJson({data, size}, ""))).copy(data, room);
    } catch (const admm::InputError&) {
        return LLVMFuzzerMutate(data, size, room);
    }
}
}
