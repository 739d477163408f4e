#include "tools/selection_layer.h"

#include "tools/feedback.h"

#include <QPainter>

namespace pegelwerk {

void SelectionLayer::setObjects(std::vector<FeaturePtr> objects)
{
    if (m_objects ? *m_objects == objects : objects.empty())
        return;
    m_objects = objects.empty() ? nullptr : std::make_shared<const std::vector<FeaturePtr>>(std::move(objects));
    emit changed();
}

Painting SelectionLayer::painting() const
{
    if (!m_objects)
        return {};
    return [objects = m_objects](QPainter& painter, const View& view, const std::stop_token& stop) {
        constexpr size_t mostInFull = 1500;
        const Box bounds = view.bounds().grown(12 * view.metresPerPixel);
        std::vector<const Geometry*> visible;
        for (const FeaturePtr& object : *objects)
            if (object->geometry.bounds().overlaps(bounds))
                visible.push_back(&object->geometry);
        const bool isCrowd = visible.size() > mostInFull;
        painter.setRenderHint(QPainter::Antialiasing, !isCrowd);
        for (size_t i = 0; i < visible.size() && !stop.stop_requested(); ++i)
            (isCrowd ? feedback::paintHairline : feedback::paintOutline)(painter, view, *visible[i],
                                                                         feedback::Stroke::Selection);
    };
}

} // namespace pegelwerk
