#pragma once

#include <QMessageBox>

class QLabel;

/// Widgets for text that may hold a file's or a server's words, which must never be taken as HTML.
namespace pegelwerk {

/// It wraps its lines.
QLabel* plainLabel(QWidget* parent, const QString& text = {});

/// It deletes itself when closed.
QMessageBox* plainMessage(QWidget* parent, QMessageBox::Icon icon, const QString& title, const QString& text);

} // namespace pegelwerk
