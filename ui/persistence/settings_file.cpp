#include "ui/persistence/settings_file.h"

#include "core/io/files.h"
#include "core/io/json.h"

#include <QDir>

namespace admm::ui {

Value SettingsFile::contents() const {
    try {
        const std::string path = path_.toStdString();
        const Value given = io::parseJson(io::readBytes(path).toStdString(), path);
        return given.isObject() ? given : Value();
    } catch (const std::exception&) {
        return {};
    }
}

Value SettingsFile::read(const std::string& key) const {
    return contents()[key];
}

void SettingsFile::write(const std::string& key, const Value& value) const {
    const Value old = contents();
    if (old[key] == value)
        return;
    try {
        QDir().mkpath(QFileInfo(path_).path());
        const std::string text = io::jsonText(old.with(key, value)) + "\n";
        io::writeAtomically(path_.toStdString(), text);
    } catch (const std::exception& error) {
        qWarning("%s", error.what());
    }
}

} // namespace admm::ui
