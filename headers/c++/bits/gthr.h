/* Hides the host's threads from its libstdc++. */
#pragma once
