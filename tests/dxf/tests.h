#pragma once

void add_csv_tests(void);
