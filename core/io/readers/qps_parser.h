#pragma once

#include "core/io/readers/lines.h"
#include "core/io/readers/qps_model.h"

namespace admm::io {

/// Reads the sections of a QPS or MPS file, in free form or else in fixed columns.
QpsModel parseQpsModel(LineReader& lines);

} // namespace admm::io
