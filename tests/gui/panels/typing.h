#pragma once

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QTest>

/// What a user does to fields and tables.
namespace pegelwerk::test {

inline void open(QWidget& window)
{
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

/// Lets timers and layouts do their work.
inline void settle()
{
    QTest::qWait(1);
    QCoreApplication::processEvents();
}

/// To whichever widget has the keyboard.
inline void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    settle();
}

inline void click(QWidget* widget, QPoint at = {}, Qt::KeyboardModifiers modifiers = {})
{
    QVERIFY(widget && widget->isVisible());
    widget->setFocus(Qt::MouseFocusReason);
    QTest::mouseClick(widget, Qt::LeftButton, modifiers, at);
    settle();
}

/// Replaces the text, without handing it over.
inline void type(QLineEdit* input, const QString& text)
{
    click(input, {6, 6});
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_Backspace);
    QTest::keyClicks(input, text);
}

inline void enter(QLineEdit* input, const QString& text)
{
    type(input, text);
    press(Qt::Key_Return);
}

inline void choose(QComboBox* list, const QString& start)
{
    click(list);
    const int index = list->findText(start, Qt::MatchStartsWith);
    QVERIFY2(index >= 0, qPrintable(start));
    QTest::keyClick(list->view(), Qt::Key_Home);
    for (int i = 0; i < index; ++i)
        QTest::keyClick(list->view(), Qt::Key_Down);
    QTest::keyClick(list->view(), Qt::Key_Return);
    list->window()->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(list->window()));
    settle();
}

inline void clickCell(QTableView* table, int row, int column, Qt::KeyboardModifiers modifiers = {})
{
    const QModelIndex index = table->model()->index(row, column);
    table->scrollTo(index);
    click(table->viewport(), table->visualRect(index).center(), modifiers);
}

inline void enterCell(QTableView* table, int row, int column, const QString& text)
{
    clickCell(table, row, column);
    for (const QChar letter : text)
        QTest::keyClicks(QApplication::focusWidget(), letter);
    press(Qt::Key_Return);
}

inline QString cell(const QTableView* table, int row, int column)
{
    return table->model()->index(row, column).data().toString();
}

/// The first widget of that type, and of that name if one is given, in the row of a field.
template <typename Widget>
Widget* in(const QWidget& form, const QString& key, const QString& name = {})
{
    const auto* row = form.findChild<QWidget*>(key);
    return row ? row->findChild<Widget*>(name) : nullptr;
}

inline QString objection(const QWidget& form, const QString& key)
{
    return in<QLabel>(form, key, "objection")->text();
}

} // namespace pegelwerk::test
