#pragma once

#include <QWidget>

class QBoxLayout;

namespace pegelwerk {

/// What the window shows before there is a project.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

    struct Example {
        QString file;
        QString title;
    };
    static std::vector<Example> examples();

signals:
    void newRequested();
    void openRequested();
    void fileChosen(const QString& file);

private:
    QBoxLayout* makeStartColumn();
    QBoxLayout* makeRecentColumn();
};

} // namespace pegelwerk
