#include "tests/app/program.h"

#include <QDirIterator>
#include <QRegularExpression>

using namespace admm::test;

class ManualTest : public QObject {
    Q_OBJECT

    QMap<QString, QString> pages_; ///< by path

    /// As GitHub makes them from the headings.
    static QStringList anchorsOf(const QString& page) {
        static const QRegularExpression dropped(R"([^\pL\pN_ -])");
        QStringList anchors;
        for (const auto& heading : QRegularExpression("(?m)^#+ (.*)$").globalMatch(withoutCode(page, false)))
            anchors << heading.captured(1).toLower().remove(dropped).replace(' ', '-');
        return anchors;
    }

    static QString withoutCode(QString page, bool inLinesToo) {
        page.remove(QRegularExpression("(?s)```.*?```"));
        return inLinesToo ? page.remove(QRegularExpression("`[^`\n]*`")) : page;
    }

private slots:
    void initTestCase() {
        QStringList paths{ADMM_SOURCE_DIR "/README.md"};
        for (QDirIterator files(ADMM_SOURCE_DIR "/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();)
            paths << files.next();
        for (const QString& path : paths) {
            QFile file(path);
            QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
            pages_[QFileInfo(path).canonicalFilePath()] = file.readAll();
        }
    }

    void theTablesAreWhatTheProgramLists() {
        static const QRegularExpression marked("(?s)<!-- (list [a-z_ -]+?) -->\n(.*?)<!-- end -->");
        Program program;
        QStringList commands;
        for (const auto& [path, page] : pages_.asKeyValueRange())
            for (const auto& part : marked.globalMatch(page)) {
                commands << part.captured(1);
                const QString listed =
                    program.run(commands.last() + " --markdown").out.remove('\r').trimmed();
                QVERIFY2(!listed.isEmpty() && part.captured(2).trimmed() == listed,
                         qPrintable(path + ": \"" + commands.last() + "\" is stale; run ./run manual"));
            }
        for (const char* list : {"keys", "methods", "columns", "plots", "functions"})
            QVERIFY2(commands.contains(QString("list ") + list), list);
        for (const QString& line : program.run("list problems").out.trimmed().split('\n'))
            QVERIFY2(commands.contains("list fields --of " + line.section(' ', 0, 0)), qPrintable(line));
    }

    void everyLinkLeadsSomewhereAndEveryPageIsReached() {
        static const QRegularExpression link(R"(\]\((?!https?:)([^)#]*)(?:#([^)]*))?\))");
        QStringList dead;
        QStringList unreached = pages_.keys();
        for (const auto& [path, page] : pages_.asKeyValueRange())
            for (const auto& match : link.globalMatch(withoutCode(page, true))) {
                const QString file = match.captured(1);
                const QString target =
                    file.isEmpty() ? path : QFileInfo(QFileInfo(path).dir(), file).canonicalFilePath();
                const QString anchor = match.captured(2);
                if (target.isEmpty() ||
                    (!anchor.isEmpty() && !anchorsOf(pages_.value(target)).contains(anchor)))
                    dead << path + ": " + match.captured();
                if (path.endsWith("/README.md"))
                    unreached.removeAll(target);
            }
        QVERIFY2(dead.isEmpty(), qPrintable(dead.join('\n')));
        QCOMPARE(unreached, {QFileInfo(ADMM_SOURCE_DIR "/README.md").canonicalFilePath()});
    }
};

ADMM_SUITE(ManualTest)
#include "manual_test.moc"
