/* What each of the two programs does first. */
#pragma once

/* Adopts the user's locale, binds the translations and prepares libxml2. Call before any thread. */
void program_set_up(void);
