#include "io/byte_stream.h"

#include "io/gdal.h"
#include "model/problem.h"
#include "model/text.h"

#include <cpl_vsi.h>

namespace pegelwerk::gdal {

ByteStream::ByteStream(const QString& path)
{
    initialise();
    VSILFILE* handle = VSIFOpenL(qUtf8Printable(path), "rb");
    if (!handle)
        return;
    m_handle.reset(handle, [](void* opened) { VSIFCloseL(static_cast<VSILFILE*>(opened)); });
    // The size of a gzip file shows only by unpacking it.
    if (VSIStatBufL status; !path.startsWith("/vsigzip/") && VSIStatL(qUtf8Printable(path), &status) == 0)
        m_expectedSize = static_cast<size_t>(status.st_size);
    QIODevice::open(ReadOnly);
}

void ByteStream::check(const QString& file) const
{
    if (!isOpen())
        throw InputError(file, {}, translate("Files", "The file cannot be opened."));
    if (m_isDamaged)
        throw InputError(file, {}, translate("Files", "The packed file is damaged or incomplete."));
}

qint64 ByteStream::readData(char* data, qint64 most)
{
    CPLErrorReset();
    const size_t count = VSIFReadL(data, 1, static_cast<size_t>(most), static_cast<VSILFILE*>(m_handle.get()));
    m_isDamaged = m_isDamaged || CPLGetLastErrorType() == CE_Failure;
    return static_cast<qint64>(count);
}

QByteArray bytesOf(const QString& path, const QString& file)
{
    ByteStream stream(path);
    stream.check(file);
    QByteArray bytes = stream.readAll();
    stream.check(file);
    return bytes;
}

} // namespace pegelwerk::gdal
