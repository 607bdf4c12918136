#include "core/base/format.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace admm {

void checkFormat(const Value& given, std::string_view known, const std::string& noun) {
    if (!given.isObject())
        throw InputError("", "a " + noun + " must be an object in { }, but this is " + given.describe());
    const Value& named = given["format"];
    if (named == std::string(known))
        return;
    if (named.isNull())
        throw InputError("format", "is missing; give " + inQuotes(known));
    const std::string_view family = known.substr(0, known.find('/') + 1);
    if (named.isText() && named.text().starts_with(family) &&
        parseNumber(named.text().substr(family.size())) > parseNumber(known.substr(family.size())))
        throw InputError("format",
                         named.describe() + " is from a newer ADMM Lab; this one reads " + inQuotes(known));
    throw InputError("format", "must be " + inQuotes(known) + ", but is " + named.describe());
}

} // namespace admm
