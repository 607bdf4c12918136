#pragma once

#include "core/data/data_source.h"

namespace admm::io {

/// Reads files from the disk, and keeps the last few until they change. Any thread may use it.
std::shared_ptr<DataSource> makeFileSource();

} // namespace admm::io
