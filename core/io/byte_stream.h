#pragma once

#include <QIODevice>

#include <memory>

namespace pegelwerk::gdal {

/// Lets Qt read through GDAL's file system, so that `path` may lead into an archive. It is not open if there is no
/// such file.
class ByteStream : public QIODevice {
public:
    explicit ByteStream(const QString& path);

    [[nodiscard]] bool isSequential() const override { return true; }
    /// Of the unpacked file; 0 if it is unknown.
    [[nodiscard]] size_t expectedSize() const { return m_expectedSize; }
    /// Throws InputError, naming `file`, if it is not open or if an archive broke off or was damaged.
    void check(const QString& file) const;

protected:
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    std::shared_ptr<void> m_handle;
    size_t m_expectedSize = 0;
    bool m_isDamaged = false;
};

/// Throws InputError, naming `file`.
QByteArray bytesOf(const QString& path, const QString& file);

} // namespace pegelwerk::gdal
