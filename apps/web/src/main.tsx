/**
 * The web client. It knows the server through GraphQL alone, and keeps each view in its URL.
 *
 *     shell/ (session, language, routes) → a folder for each page → parts/, forms/, charts/ → api/
 *
 * A page's wording is in its folder's `words.ts`, where the Korean must have the type of the English.
 */
import '@mantine/core/styles.layer.css';
import './styles/tokens.css';
import './styles/shell.css';
import './styles/layout.css';
import './styles/parts.css';
import './styles/tables.css';
import './styles/forms.css';
import './styles/figures.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/queries.ts';
import { App } from './shell/app.tsx';
import { cssVariables, theme } from './shell/theme.ts';

createRoot(document.getElementById('root')!).render(
  <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </MantineProvider>,
);
