#include "scene/terrain_builder.h"
