#include "io/files.h"

#include "model/problem.h"
#include "model/text.h"

#include <QDir>
#include <QFile>
#include <QSaveFile>
#include <QStringDecoder>
#include <QTemporaryFile>

namespace pegelwerk {
namespace {

QString fromWindows1252(const QByteArray& bytes)
{
    // Windows-1252 is Latin-1 but for these 32 codes from 0x80 on.
    static constexpr std::u16string_view differing = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = differing[character.unicode() - 0x80];
    return text;
}

/// Wide text without a mark shows in the zero bytes of its first character, which is ASCII in all our formats.
std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& bytes)
{
    if (bytes.size() < 4 || (bytes[0] != 0 && bytes[1] != 0))
        return std::nullopt;
    if (bytes[0] == 0)
        return bytes[1] == 0 ? QStringConverter::Utf32BE : QStringConverter::Utf16BE;
    return bytes[2] == 0 && bytes[3] == 0 ? QStringConverter::Utf32LE : QStringConverter::Utf16LE;
}

/// Whether text that was read as UTF-8 has accents or punctuation that Windows-1252 does not yield by chance.
bool showsUtf8(const QString& text)
{
    return std::ranges::any_of(text, [](QChar character) {
        const char16_t code = character.unicode();
        return (code >= 0xA0 && code <= 0xFF) || (code >= 0x2000 && code <= 0x20CF);
    });
}

} // namespace

std::string decodeText(const QByteArray& bytes, const QString& file)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = wideEncodingOf(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError()) {
        if (encoding)
            throw InputError(file, {},
                             translate("Files", "The file is not the Unicode text that its first bytes announce."));
        if (showsUtf8(text))
            throw InputError(
                file, {},
                translate("Files", "Line %1 is not UTF-8, as other text in the file is. Retype its special characters.")
                    .arg(text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1));
        text = fromWindows1252(bytes);
    }
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    // Old Windows tools end a file with Ctrl+Z.
    if (text.endsWith(QChar(0x1A)))
        text.chop(1);
    return text.toStdString();
}

QByteArray readFile(const QString& file)
{
    QFile input(file);
    if (!input.exists())
        throw InputError(file, {}, translate("Files", "The file does not exist."));
    if (!input.open(QIODevice::ReadOnly))
        throw InputError(file, {}, translate("Files", "The file cannot be read: %1").arg(input.errorString()));
    return input.readAll();
}

void writeFile(const QString& file, const QByteArray& bytes)
{
    QSaveFile output(file);
    if (!output.open(QIODevice::WriteOnly) || output.write(bytes) != bytes.size() || !output.commit())
        throw OutputError(file, output.errorString());
}

void prepareFolder(const QString& folder)
{
    if (!QDir().mkpath(folder))
        throw OutputError(folder, translate("Files", "The folder cannot be created."));
    QTemporaryFile probe(QDir(folder).filePath("XXXXXX"));
    if (!probe.open())
        throw OutputError(folder, probe.errorString());
}

QString safeFileName(const QString& text)
{
    constexpr qsizetype longest = 60;
    QString name = text.left(longest);
    for (QChar& character : name)
        if (!character.isLetterOrNumber() && character != '-')
            character = '_';
    return name;
}

} // namespace pegelwerk
