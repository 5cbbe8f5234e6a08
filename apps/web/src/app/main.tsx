/**
 * The web client. It knows the server through GraphQL alone, and keeps each view in its URL.
 *
 *     app/        the entry, the list of pages, the router and the sidebar
 *     features/   a folder for each thing that users work with. One may import another, but never in a cycle
 *     shared/     settings/ → forms/, charts/ → parts/ → api/ → url/, words/, styles/
 *
 * A feature's wording is in its `words.ts`, where the Korean must have the type of the English.
 */
import '@mantine/core/styles.layer.css';
import '../shared/styles/tokens.css';
import '../shared/styles/shell.css';
import '../shared/styles/layout.css';
import '../shared/styles/parts.css';
import '../shared/styles/tables.css';
import '../shared/styles/forms.css';
import '../shared/styles/figures.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { queryClient } from '../shared/api/queries.ts';
import { cssVariables, theme } from '../shared/styles/theme.ts';
import { interceptHistory } from '../shared/url/stay.ts';
import { preferredLanguage, setLanguage } from '../shared/words/language.ts';
import { App } from './app.tsx';
import { ignoreRepeatedClicks } from './single-clicks.ts';

setLanguage(preferredLanguage());
interceptHistory();
ignoreRepeatedClicks();

createRoot(document.getElementById('root')!).render(
  <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </MantineProvider>,
);
